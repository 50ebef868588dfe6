function _Border_list(item: Converter): Converter {
  return {
    type: _Border_typeName('List', [item]),
    toElm: (value, call) =>
      _List_fromArray(
        Array.from(_Border_asArray(value, call), (each, index) => _Border_step(call, index, item, each)),
      ),
    toJs: (value, call) => _List_toArray(value).map((each) => item.toJs(each, call)),
  };
}

function _Border_throughList(
  name: string,
  item: Converter,
  fromList: (list: unknown) => unknown,
  toList: (value: unknown) => unknown,
): Converter {
  const list = _Border_list(item);
  return {
    type: _Border_typeName(name, [item]),
    toElm: (value, call) => fromList(list.toElm(value, call)),
    toJs: (value, call) => list.toJs(toList(value), call),
  };
}

function _Border_array(item: Converter): Converter {
  return _Border_throughList('Array', item, $elm$core$Array$fromList, $elm$core$Array$toList);
}

function _Border_set(item: Converter): Converter {
  return _Border_throughList('Set', item, $elm$core$Set$fromList, $elm$core$Set$toList);
}

/** The properties in which Elm keeps the parts of a tuple or a constructor. */
const _Border_slots = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

function _Border_tuple(items: Converter[]): Converter {
  return {
    type: _Border_typeName('Tuple', items),
    toElm(value, call) {
      const given = _Border_asArray(value, call, items.length);
      const [a, b, c] = items.map((item, index) => _Border_step(call, index, item, given[index]));
      return items.length === 2 ? _Utils_Tuple2(a, b) : _Utils_Tuple3(a, b, c);
    },
    toJs: (value, call) =>
      items.map((item, index) => item.toJs((value as ElmTagged)[_Border_slots.charAt(index)], call)),
  };
}

function _Border_dict(
  key: Converter,
  item: Converter,
  entriesOf: (value: unknown, call: Call) => [unknown, unknown][],
  fromEntries: (entries: [string, unknown][]) => unknown,
): Converter {
  const pairs = _Border_list(_Border_tuple([key, item]));
  const pairOf = ([name, each]: [unknown, unknown], call: Call): unknown =>
    _Utils_Tuple2(
      _Border_step(call, "'s key", key, name),
      _Border_step(call, `[${JSON.stringify(name)}]`, item, each),
    );
  return {
    type: _Border_typeName('Dict', [key, item]),
    toElm: (value, call) =>
      $elm$core$Dict$fromList(_List_fromArray(entriesOf(value, call).map((entry) => pairOf(entry, call)))),
    toJs: (value, call) => fromEntries(pairs.toJs($elm$core$Dict$toList(value), call) as [string, unknown][]),
  };
}

/** `Dict String` */
function _Border_object(item: Converter): Converter {
  const entriesOf = (value: unknown, call: Call): [unknown, unknown][] =>
    value instanceof Map ? Array.from(value) : Object.entries(_Border_asObject(value, call, 'an object'));
  return _Border_dict(_Border_string, item, entriesOf, Object.fromEntries);
}

/** Any other `Dict` */
function _Border_map(key: Converter, item: Converter): Converter {
  const entriesOf = (value: unknown, call: Call): [unknown, unknown][] =>
    value instanceof Map ? Array.from(value) : _Border_fail(call, 'a Map', value);
  return _Border_dict(key, item, entriesOf, (entries) => new Map(entries));
}

/** An open record, as in `{ a | x : Int }`, carries its other fields through Elm under a name that no field can have. */
function _Border_record(fields: [name: string, compiled: string, Converter][], isOpen: boolean): Converter {
  return {
    type: `{ ${fields
      .map(([name, , field]) => `${name} : ${field.type}`)
      .sort()
      .join(', ')} }`,
    toElm(value, call) {
      const given = _Border_asObject(value, call, 'an object');
      const record: Record<string, unknown> = isOpen ? { $others: given } : {};
      for (const [name, compiled, field] of fields)
        record[compiled] = _Border_step(call, `.${name}`, field, given[name]);
      return record;
    },
    toJs(value, call) {
      const record = value as Record<string, unknown>;
      const object: Record<string, unknown> = Object.assign({}, record.$others);
      for (const [name, compiled, field] of fields) object[name] = field.toJs(record[compiled], call);
      return object;
    },
  };
}
