// A small app that changes at random, as a person or a branch switch would change it.
import type { Files, Folder } from './folder';
import type { Random } from './random';

const MODULE_COUNT = 7;

/** Expressions of type String. They draw in other code of the packages, their kernels and their effect managers. */
const USES = [
  '"plain"',
  'String.toUpper "upper"',
  'String.fromInt (List.sum (List.sortBy negate [ 1, 2 ]))',
  'String.concat (Dict.keys (Dict.fromList [ ( "dict", 1 ) ]))',
  'Url.percentEncode "a b"',
  'String.fromInt (Bitwise.xor 5 (Array.length (Array.repeat 40 ())))',
  'Encode.encode 0 (Encode.list Encode.int [ 1 ])',
  'always "task" (Task.perform identity (Process.sleep 1))',
  'always "events" (Browser.Events.onResize Tuple.pair)',
  'always "html" (Html.h2 [] [])',
  'private 3',
  'case knot of\n        Knot label _ -> label',
  'if isEven 7 then "even" else "odd"',
];

const FAULTS = ['fault = 1 + "text"', 'fault = (', 'fault = unknown'];

interface Module {
  imports: number[];
  salt: number;
  use: string;
  /** Whether `text` is a record around its String. */
  isWrapped: boolean;
  constructors: number;
  /** Whether it calls the `extra` of its imports, which nothing else reaches. */
  usesExtras: boolean;
  hasPort: boolean;
  fault?: string;
}

/**
 * Its model holds a function from init that the edits change, and values of the kernel from each time that it was
 * asked. Those all give the same text, so an app that has run through the edits says what a new one says.
 */
const MAIN = `port module Main exposing (main)
import Json.Decode as Decode
import Json.Encode as Encode
import M0
import Set
port ask : (() -> msg) -> Sub msg
port say : String -> Cmd msg
type alias Stored = { order : Int -> Int -> Order, decoder : Decode.Decoder (List Int), json : Encode.Value, command : String -> Cmd () }
store () = { order = compare, decoder = Decode.list Decode.int, json = Encode.list Encode.int [ 2, 3, 1 ], command = say }
read stored = Decode.decodeValue stored.decoder stored.json |> Result.map (List.sortWith stored.order) |> Debug.toString
update () model =
    let all = model.stored ++ [ store () ]
        texts = Set.toList (Set.fromList (List.map read all))
        oldest = Maybe.withDefault (store ()) (List.head all)
    in ( { model | stored = all }, oldest.command (String.join " " ("SALT" :: TEXT :: model.text () :: texts)) )
main : Program () { text : () -> String, stored : List Stored } ()
main = Platform.worker { init = \\_ -> ( { text = \\_ -> TEXT, stored = [] }, Cmd.none ), update = update, subscriptions = \\_ -> ask identity }
`;

/** JavaScript for a function that takes the running app, and promises its text. */
export const ASK = `({ ports }) => new Promise((resolve) => { ports.say.subscribe(resolve); ports.ask.send(null); })`;

export class ChangingApp {
  /** Each imports only later ones. A missing one has no file. */
  readonly #modules = new Map<number, Module>();
  #mainSalt = 0;

  constructor(
    readonly random: Random,
    readonly folder: Folder,
    readonly changesPorts: boolean,
  ) {
    for (let id = MODULE_COUNT - 1; id >= 0; id--) this.#add(id);
    this.saveAll();
  }

  /** Makes a change or two, and saves all or some of the files that they concern. */
  edit(): void {
    const { random } = this;
    if (random.chance(70)) for (const module of this.#modules.values()) module.fault = undefined;
    do this.#change();
    while (random.chance(25));
    this.#save(random.chance(20) ? () => random.chance(50) : () => true);
  }

  mend(): void {
    for (const module of this.#modules.values()) module.fault = undefined;
    this.saveAll();
  }

  saveAll(): void {
    this.#save(() => true);
  }

  #add(id: number): void {
    const { random } = this;
    this.#modules.set(id, {
      imports: [...this.#modules.keys()].filter((other) => other > id && random.chance(50)),
      salt: 0,
      // The kernel starts small, so that the edits make it grow.
      use: USES[0],
      isWrapped: false,
      constructors: 2,
      usesExtras: false,
      hasPort: false,
    });
  }

  #change(): void {
    const { random } = this;
    const id = random.pick([...this.#modules.keys()]);
    const module = this.#modules.get(id);
    const later = id + 1 + random.int(MODULE_COUNT);
    const body = () => module.salt++;
    const packages = () => (module.use = random.pick(USES));
    random.pick([
      body,
      body,
      packages,
      packages,
      packages,
      () => (module.usesExtras = !module.usesExtras),
      () => (module.isWrapped = !module.isWrapped),
      () => (module.constructors = 1 + random.int(3)),
      () => (module.hasPort = this.changesPorts && !module.hasPort),
      () => (module.fault = random.pick(FAULTS)),
      () => this.#mainSalt++,
      () => module.imports.pop(),
      () => {
        if (later >= 2 * MODULE_COUNT) return;
        if (!this.#modules.has(later)) this.#add(later);
        if (!module.imports.includes(later)) module.imports.push(later);
      },
      () => {
        if (id === 0) return;
        this.#modules.delete(id);
        for (const other of this.#modules.values())
          other.imports = other.imports.filter((each) => each !== id);
      },
    ])();
  }

  #textOf(id: number): string {
    return `M${id}.text${this.#modules.get(id).isWrapped ? '.inner' : ''}`;
  }

  #source(id: number, module: Module): string {
    const fromImports = module.imports.flatMap((other) => [
      this.#textOf(other),
      `(case M${other}.kind of\n        ${this.#kinds(other)
        .map((kind) => `M${other}.${kind} -> "${kind}"`)
        .join('\n        ')})`,
      ...(module.usesExtras ? [`M${other}.extra`] : []),
    ]);
    const sent = module.hasPort ? `always "port" (out${id} 1)` : '"no port"';
    const text = `String.join " " [ "M${id}.${module.salt}", used, ${[sent, ...fromImports].join(', ')} ]`;
    const packages = [
      'Array',
      'Bitwise',
      'Browser.Events',
      'Dict',
      'Html',
      'Json.Encode as Encode',
      'Process',
      'Task',
      'Url',
    ];
    return `port module M${id} exposing (Kind(..), extra, kind, text)
${[...packages, ...module.imports.map((other) => `M${other}`)].map((name) => `import ${name}`).join('\n')}
port out${id} : Int -> Cmd msg
type Kind = ${this.#kinds(id).join(' | ')}
type Knot = Knot String (() -> Knot)
kind = ${this.#kinds(id).at(-1)}
knot = Knot "knot ${module.salt}" (\\_ -> knot)
private n = String.repeat n "${module.salt}"
isEven n = n == 0 || isOdd (n - 1)
isOdd n = n /= 0 && isEven (n - 1)
used =
    ${module.use}
extra = "extra " ++ private 2 ++ Url.percentEncode " "
text = ${module.isWrapped ? `{ inner = ${text} }` : text}
${module.fault ?? ''}
`;
  }

  #kinds(id: number): string[] {
    return ['First', 'Second', 'Third'].slice(0, this.#modules.get(id).constructors);
  }

  #save(isSaved: () => boolean): void {
    const { folder } = this;
    const files: Files = {
      'src/Main.elm': MAIN.replace('SALT', String(this.#mainSalt)).replaceAll('TEXT', this.#textOf(0)),
    };
    for (const [id, module] of this.#modules) files[`src/M${id}.elm`] = this.#source(id, module);
    for (const [file, source] of Object.entries(files))
      if ((!folder.exists(file) || folder.read(file) !== source) && isSaved())
        folder.write({ [file]: source });
    for (const name of folder.list('src').filter((each) => each.endsWith('.elm')))
      if (!(`src/${name}` in files) && isSaved()) folder.remove(`src/${name}`);
  }
}
