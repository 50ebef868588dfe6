function _Border_same(type: string, expected: string, accepts: (value: unknown) => boolean): Converter {
  return {
    type,
    isSame: true,
    toElm: (value, call) => (accepts(value) ? value : _Border_fail(call, expected, value)),
    toJs: (value) => value,
  };
}

const _Border_int = _Border_same('Int', 'a whole number', (value) => Number.isInteger(value));
const _Border_float = _Border_same('Float', 'a number', (value) => typeof value === 'number');
const _Border_bool = _Border_same('Bool', 'true or false', (value) => typeof value === 'boolean');
const _Border_string = _Border_same('String', 'a string', (value) => typeof value === 'string');

const _Border_char: Converter = {
  type: 'Char',
  toElm: (value, call) =>
    typeof value === 'string' && Array.from(value).length === 1
      ? _Utils_chr(value)
      : _Border_fail(call, 'a string of one character', value),
  toJs: (value) => String(value),
};

const _Border_unit: Converter = {
  type: '()',
  toElm: (value, call) =>
    value === null || value === undefined ? _Utils_Tuple0 : _Border_fail(call, 'null', value),
  toJs: () => null,
};

const _Border_json: Converter = {
  type: 'Value',
  toElm: (value) => _Json_wrap(value),
  toJs: (value) => _Json_unwrap(value),
};

/** Elm looks inside the values of a constrained variable, so only some JavaScript values will do. */
function _Border_unchanged(name: string): Converter {
  const isNumber = (value: unknown): boolean => typeof value === 'number';
  const isString = (value: unknown): boolean => typeof value === 'string';
  if (name.startsWith('number')) return _Border_same('any', 'a number', isNumber);
  if (/^(appendable|compappend)/.test(name)) return _Border_same('any', 'a string', isString);
  if (!name.startsWith('comparable')) return _Border_same('any', '', () => true);
  return _Border_same('any', 'a number or a string', (value) => isNumber(value) || isString(value));
}

/** Passes values through unchanged, unless a handle has shown that the variable stands for an Elm type. */
function _Border_variable(name: string): Converter {
  const unchanged = _Border_unchanged(name);
  return {
    type: name,
    variable: name,
    toElm(value, call) {
      const meaning = call.variables.get(name) ?? unchanged;
      call.variables.set(name, meaning);
      return meaning.toElm(value, call);
    },
    toJs: (value, call) => (call.variables.get(name) ?? unchanged).toJs(value, call),
  };
}

function _Border_maybe(item: Converter): Converter {
  return {
    type: _Border_typeName('Maybe', [item]),
    toElm: (value, call) =>
      value === null ? $elm$core$Maybe$Nothing : $elm$core$Maybe$Just(item.toElm(value, call)),
    toJs: (value, call) =>
      (value as ElmTagged).$ === $elm$core$Maybe$Nothing.$ ? null : item.toJs((value as ElmTagged).a, call),
  };
}
