// The routers that people write, each as the definitions that `routerApp` takes.
import { each } from './router-app';

const branches = (code: string): string => each(`        ${code}`, '\n');

const NO_UPDATE = 'update () model = ( model, Cmd.none )';

/** For code that defines `route`, from a path to a text. */
const inInit = (code: string): string =>
  `${code}\ninit path = ( route (String.trim path), Cmd.none )\n${NO_UPDATE}\nview text = Html.text text`;

/** The same, but the model is the path. */
const inView = (code: string): string =>
  `${code}\ninit path = ( String.trim path, Cmd.none )\n${NO_UPDATE}\nview path = Html.text (route path)`;

const CASE_UPDATE = `update msg model =
    case ( msg, model ) of
${branches('( In$P inner, At$P page ) -> Page.$P.update inner page |> wrapped At$P In$P')}
        _ -> ( model, Cmd.none )`;

const caseView = (branch = 'Html.map In$P (Page.$P.view page)'): string => `view model =
    case model of
${branches(`At$P page -> ${branch}`)}
        NotFound -> Html.text "none"`;

/** For code that defines `init`. */
const withModels = (code: string): string => `${code}\n${CASE_UPDATE}\n${caseView()}`;

const bySlug = (name: string, branch: string, otherwise: string): string => `${name} path =
    case slugOf path of
${branches(`"$p" -> ${branch}`)}
        _ -> ${otherwise}`;

const NOT_FOUND = '( NotFound, Cmd.none )';
const parserOf = (handler: string, rest = ' </> int'): string =>
  `oneOf [ ${each(`Parser.map ${handler} (s "$p"${rest})`)} ]`;
const constantParser = (parser: string): string =>
  inInit(`parser = ${parser}\nroute path = orNone (parse parser path)`);
const ENTRIES = `pages = [ ${each('{ slug = "$p", show = Page.$P.show }')} ]`;
const FILTER =
  'route path = pages |> List.filter (\\page -> page.slug == slugOf path) |> List.head |> Maybe.map (\\page -> page.show 1) |> orNone';
const FIND = `find test list =
    case list of
        [] -> Nothing
        first :: rest -> if test first then Just first else find test rest`;
const dictOf = (value: string): string => `Dict.fromList [ ${each(`( "$p", ${value} )`)} ]`;
const DICT_CALL = 'route path = Dict.get (slugOf path) pages |> Maybe.map (\\show -> show 1) |> orNone';

export const ROUTERS: Record<string, string> = {
  'a parser of a Route type': withModels(`type Route = ${each('To$P Int', ' | ')}
init path =
    case parse (${parserOf('To$P')}) path of
${branches('Just (To$P id) -> Page.$P.init id |> wrapped At$P In$P')}
        Nothing -> ${NOT_FOUND}`),
  'a constant parser of functions': constantParser(parserOf('Page.$P.show')),
  'a constant parser of lambdas': constantParser(parserOf('(\\id -> Page.$P.show (id + 1))')),
  'a constant parser of partial calls': constantParser(parserOf('(Page.$P.greet "Hello ")')),
  'a constant parser of compositions': constantParser(parserOf('(Page.$P.show >> String.trim)')),
  'a constant parser of plain values': constantParser(parserOf('Page.$P.text', ' </> s "1"')),
  'a constant parser with queries': constantParser(
    parserOf('(\\id name -> Page.$P.greet (orNone name) id)', ' </> int <?> Query.string "name"'),
  ),
  'a parser with pipes': constantParser(`oneOf [ ${each('s "$p" </> int |> Parser.map Page.$P.show')} ]`),
  'nested parsers': constantParser(
    `oneOf [ ${each('s "$p" </> oneOf [ Parser.map Page.$P.text Parser.top, Parser.map Page.$P.show int ]')} ]`,
  ),
  'a parser with a constant for each route':
    inInit(`${each('to$P = Parser.map Page.$P.show (s "$p" </> int)', '\n')}
route path = orNone (parse (oneOf [ ${each('to$P')} ]) path)`),
  'a parser mapped over a list of pairs': constantParser(
    `oneOf (List.map (\\( slug, show ) -> Parser.map show (s slug </> int)) [ ${each('( "$p", Page.$P.show )')} ])`,
  ),
  'a parser in a function, with partial calls': inView(
    `route path = orNone (parse (${parserOf('(Page.$P.greet path)')}) path)`,
  ),
  'a parser in a let, whose routes start their pages':
    withModels(`on parser handler = Parser.map handler parser
init path =
    let
        step = String.length path
        parser = oneOf [ ${each('on (s "$p" </> s "1") (wrapped At$P In$P (Page.$P.init step))')}, ${each('on (s "$p" </> int </> int) (\\a b -> wrapped At$P In$P (Page.$P.init (a + b)))')} ]
    in
    Maybe.withDefault ${NOT_FOUND} (parse parser path)`),
  'a record of functions': inInit(
    `pages = { ${each('$p = Page.$P.show')} }\n${bySlug('route', 'pages.$p 1', '"none"')}`,
  ),
  'a record of data': inView(
    `texts = { ${each('$p = Page.$P.text')} }\n${bySlug('route', 'texts.$p ++ "!"', '"none"')}`,
  ),
  'nested records':
    inInit(`site = { name = "site", pages = { ${each('$p = { title = Page.$P.text, show = Page.$P.show }')} } }
${bySlug('route', 'site.pages.$p.title ++ site.pages.$p.show 1', 'site.name')}`),
  'a record of the pages’ own records': inView(`pages = { ${each('$p = Page.$P.record')} }
${bySlug('pick', 'pages.$p', '{ title = "none", show = String.fromInt }')}
route path = let page = pick path in page.title ++ page.show 1`),
  'a record and a chosen accessor': inView(
    `pages = { ${each('$p = Page.$P.show')} }\n${bySlug('field', '.$p', 'always String.fromInt')}\nroute path = field path pages 1`,
  ),
  'a record that a function makes': inView(
    `pages id = { ${each('$p = Page.$P.show id')} }\n${bySlug('route', '(pages 1).$p', '"none"')}`,
  ),
  'a tuple': inInit(`pages = ( ${each('Page.$P.show')} )
route path = let ( a, b, c ) = pages in if slugOf path == "a" then a 1 else if slugOf path == "b" then b 1 else c 1`),
  'a list and List.filter': inInit(`${ENTRIES}\n${FILTER}`),
  'a list and a search of its own': inView(`${ENTRIES}\n${FIND}
route path = find (.slug >> (==) (slugOf path)) pages |> Maybe.map (\\{ show } -> show 1) |> orNone`),
  'a list and List.filterMap': inView(`pages = [ ${each('( "$p", Page.$P.show )')} ]
route path = pages |> List.filterMap (\\( slug, show ) -> if slug == slugOf path then Just (show 1) else Nothing) |> String.concat`),
  'a list and a fold': inInit(`${ENTRIES}
route path = List.foldl (\\page found -> if page.slug == slugOf path then page.show 1 else found) "none" pages`),
  'a list and an index': inInit(
    `pages = [ ${each('Page.$P.text')} ]\nroute path = orNone (List.head (List.drop (indexOf path) pages))`,
  ),
  'a list that also makes the menu': inView(
    `${ENTRIES}\n${FILTER} |> (++) (String.join " " (List.map .slug pages))`,
  ),
  'a list of a type alias’s records': inInit(
    `type alias Entry = { slug : String, show : Int -> String }\npages = [ ${each('Entry "$p" Page.$P.show')} ]\n${FILTER}`,
  ),
  'a list of the pages’ own records': inInit(`pages = [ ${each('Page.$P.entry')} ]\n${FILTER}`),
  'lists that are joined': inInit(
    `${each('in$P = [ { slug = "$p", show = Page.$P.show } ]', '\n')}\npages = inA ++ List.concat [ inB, inC ]\n${FILTER}`,
  ),
  'a list that is sorted': inInit(
    `pages = List.sortBy .slug [ ${each('{ slug = "$p", show = Page.$P.show }')} ]\n${FILTER}`,
  ),
  'a list in a let': inView(`route path =
    let pages = [ ${each('( "$p", Page.$P.show 1 )')} ] in
    pages |> List.filter (Tuple.first >> (==) (slugOf path)) |> List.map Tuple.second |> String.concat`),
  'a list of a custom type':
    inView(`type Entry = Entry String (Int -> String) | Gap\npages = [ Gap, ${each('Entry "$p" Page.$P.show')} ]
shown path entry =
    case entry of
        Entry slug show -> if slug == slugOf path then show 1 else ""
        Gap -> ""
route path = String.concat (List.map (shown path) pages)`),
  'sections and List.concatMap':
    inInit(`sections = [ ${each('{ name = "$P", pages = [ { slug = "$p", show = Page.$P.show } ] }')} ]
pages = List.concatMap .pages sections\n${FILTER}`),
  'a list and a pattern for one match': inView(`${ENTRIES}
route path =
    case List.take 1 (List.filter (\\page -> page.slug == slugOf path) pages) of
        [ page ] -> page.show 1
        _ -> "none"`),
  'a list that List.sortWith sorts': inInit(
    `${ENTRIES} |> List.sortWith (\\a b -> compare b.slug a.slug)\n${FILTER}`,
  ),
  'an Array that also makes the menu': inView(`${ENTRIES} |> Array.fromList
menu = String.concat (List.map .slug (Array.toList pages))
route path = Array.get (indexOf path) (Array.map .show pages) |> Maybe.map (\\show -> menu ++ show 1) |> orNone`),
  'a builder': inInit(
    `add slug show list = { slug = slug, show = show } :: list\npages = [] ${each('|> add "$p" Page.$P.show', ' ')}\n${FILTER}`,
  ),
  'an Array': inView(`pages = Array.fromList [ ${each('Page.$P.show')} ]
route path = Array.get (indexOf path) pages |> Maybe.map ((|>) 1) |> orNone`),
  'a Dict of functions': inInit(`pages = ${dictOf('Page.$P.show')}\n${DICT_CALL}`),
  'a Dict of data': inView(
    `pages = ${dictOf('Page.$P.text')}\nroute path = orNone (Dict.get (slugOf path) pages)`,
  ),
  'a Dict of the pages’ own records, and its keys': inView(`pages = ${dictOf('Page.$P.record')}
route path = String.concat (Dict.keys pages) ++ orNone (Maybe.map .title (Dict.get (slugOf path) pages))`),
  'a Dict made by inserts': inInit(
    `pages = Dict.empty ${each('|> Dict.insert "$p" Page.$P.show', ' ')}\n${DICT_CALL}`,
  ),
  'a Dict made from a list of records': inInit(
    `pages = [ ${each('{ slug = "$p", show = Page.$P.show }')} ] |> List.map (\\page -> ( page.slug, page.show )) |> Dict.fromList\n${DICT_CALL}`,
  ),
  'a Dict of first models': withModels(`pages = ${dictOf('wrapped At$P In$P (Page.$P.init 1)')}
init path = Maybe.withDefault ${NOT_FOUND} (Dict.get (slugOf path) pages)`),
  'a Dict with a page as its default':
    withModels(`pages = Dict.remove "c" <| ${dictOf('wrapped At$P In$P (Page.$P.init 1)')}
init path = Dict.get (slugOf path) pages |> Maybe.withDefault (wrapped AtC InC (Page.C.init 1))`),
  'a parser with a page as its default': inInit(`route path =
    parse (oneOf [ Parser.map Page.A.show (s "a" </> int), Parser.map Page.B.show (s "b" </> int) ]) path
        |> Result.fromMaybe ()
        |> Result.withDefault (String.trim (Page.C.show 1))`),
  'a Dict of views': `pages = ${dictOf('Html.map In$P (Page.$P.view { count = 1 })')}
init path = ( slugOf path, Cmd.none )
update _ slug = ( slug, Cmd.none )
view slug = Html.div [] [ Html.text slug, Maybe.withDefault (Html.text "none") (Dict.get slug pages) ]`,
  'a record of views for Html.Lazy': `views = { ${each('$p = Page.$P.view')} }
${bySlug('init', 'wrapped At$P In$P (Page.$P.init 1)', NOT_FOUND)}
${CASE_UPDATE}
${caseView('Html.map In$P (Html.Lazy.lazy views.$p page)')}`,
  'a page that the model keeps': `pages = ${dictOf('Page.$P.record')}
init path = ( Dict.get (slugOf path) pages, Cmd.none )
${NO_UPDATE}
view page = Html.text (orNone (Maybe.map (\\{ show } -> show 1) page))`,
  'an entry of a list that the model keeps': `${ENTRIES}
init path = ( List.head (List.filter (\\page -> page.slug == slugOf path) pages), Cmd.none )
${NO_UPDATE}
view page = Html.text (orNone (Maybe.map (\\{ show } -> show 1) page))`,
  'bundles, as elm-spa generates': `bundle page toModel toMsg = Spa.bundle { page = page, toModel = toModel, toMsg = toMsg }
pages = { ${each('$p = bundle Page.$P.page At$P In$P')} }
${bySlug('init', 'pages.$p.init 1', NOT_FOUND)}
step msg model =
    case ( msg, model ) of
${branches('( In$P inner, At$P page ) -> pages.$p.update inner page')}
        _ -> \\_ -> ( model, Cmd.none )
update msg model = step msg model 1
${caseView('pages.$p.view page 1')}`,
  'callbacks, as Elm Land generates': `whenSignedIn path start = if String.isEmpty path then ${NOT_FOUND} else start 1
${bySlug('init', 'whenSignedIn path (\\id -> let page = Page.$P.page id in wrapped At$P In$P ((Spa.open page).init ()))', NOT_FOUND)}
update msg model =
    case ( msg, model ) of
${branches('( In$P inner, At$P page ) -> whenSignedIn "/" (\\id -> wrapped At$P In$P ((Spa.open (Page.$P.page id)).update inner page))')}
        _ -> ( model, Cmd.none )
${caseView('(Spa.open (Page.$P.page 1)).view page |> Html.map In$P')}`,
};
