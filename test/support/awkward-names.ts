/** Names that Elm allows, and that a module, Parcel, a minifier, a browser, Node or our own code knows too. */
export const AWKWARD_NAMES = `
  await async yield static default delete class new this super arguments eval undefined null true enum
  function var const return typeof void with export interface package get set from meta target using accessor
  require exports define global globalThis process parcelRequire parcelHelpers importScripts navigator
  window document self console location fs hot env browser parseInt isNaN escape decodeURIComponent
  constructor prototype toString valueOf hasOwnProperty length name call apply toJSON useState
  scope cyclic init load parts inits body files effect alias infix command a f größe 𝑥 ñ你
`
  .trim()
  .split(/\s+/);

/** Elm's own kernel crashes on a port with one of these names. */
export const AWKWARD_PORTS = AWKWARD_NAMES.filter((name) => !(name in {}));

/** Two modules that bind `name` in every position. `<module>.result` takes an Int and gives a String. */
export function modulesBinding(name: string, module: string): Record<string, string> {
  const local = `module ${module} exposing (result)
import ${module}.Top as Top
parameter NAME other = NAME ++ other
called NAME = NAME "./missing.js"
fields NAME = NAME.env.browser ++ NAME.hot ++ NAME.serviceWorker.register "./missing.js"
lambda n = List.map (\\NAME -> NAME * n) [ 1, 2 ]
letValue n = let NAME = n + 1 in NAME * NAME
letFunction n = let NAME x y = x - y in NAME n 1 + NAME 7 n
label n = let NAME i total = if i <= 0 then total else NAME (i - 1) (total + i) in NAME n 0
tailCall NAME total = if NAME <= 0 then total else tailCall (NAME - 1) (total + NAME)
pattern maybe =
    case maybe of
        Just (NAME :: _) -> NAME
        _ -> 0
aliased (( x, _ ) as NAME) = x + Tuple.second NAME
destructured { NAME } = { NAME = NAME + 1 }
updated record = { record | NAME = record.NAME + .NAME record }
updatedByName NAME = { NAME | other = 2 }
variable : NAME -> NAME
variable x = x
result n = String.join " "
    ([ parameter "a" "b", called String.toUpper, "NAME: NAME.NAME"
    , fields { env = { browser = "x" }, hot = "y", serviceWorker = { register = String.reverse } }
    ] ++ List.map String.fromInt (lambda n ++
        [ letValue n, letFunction n, label n, tailCall n 0, pattern (Just [ n ]), aliased ( n, 2 )
        , (updated (destructured { NAME = n })).NAME, (updatedByName { other = n }).other, variable n, Top.NAME n 0
        ]))
`;
  const top = `module ${module}.Top exposing (NAME)
NAME i total = if i <= 0 then total else NAME (i - 1) (total + 2)
`;
  return {
    [`src/${module}.elm`]: local.replaceAll('NAME', name),
    [`src/${module}/Top.elm`]: top.replaceAll('NAME', name),
  };
}
