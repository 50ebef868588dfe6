// The four functions through which the debugger shows a model or a message.

/** What the debugger keeps in place of an Expando. */
interface Inspection {
  $: 'Inspection';
  value: unknown;
  fold: Fold | undefined;
}

function _Inspect_inspection(value: unknown, fold: Fold | undefined): Inspection {
  return { $: 'Inspection', value, fold };
}

function $elm$browser$Debugger$Expando$init(value: unknown): Inspection {
  return _Inspect_inspection(value, _Inspect_firstFold(value));
}

const $elm$browser$Debugger$Expando$merge = F2((value: unknown, { fold }: Inspection) =>
  _Inspect_inspection(value, _Inspect_keptFold(fold, value)),
);

const $elm$browser$Debugger$Expando$update = F2((click: Click, { value, fold }: Inspection) =>
  _Inspect_inspection(value, _Inspect_clickedFold(fold, value, click)),
);

function _Inspect_div(attributes: unknown[], children: unknown[]): unknown {
  return A2($elm$html$Html$div, _List_fromArray(attributes), _List_fromArray(children));
}

function _Inspect_viewMore(label: string, click: Click): unknown {
  const style = (name: string, value: string): unknown => A2($elm$html$Html$Attributes$style, name, value);
  const looks = [style('padding-left', '8ch'), style('color', '#777'), style('cursor', 'pointer')];
  return _Inspect_div(looks.concat($elm$html$Html$Events$onClick(click)), [$elm$html$Html$text(label)]);
}

/** Elm's view calls this again for each line, with a part of the copy. */
const $elm$browser$Debugger$Expando$view = F2((key: unknown, shown: Inspection | Expando) => {
  const copy = shown.$ === 'Inspection' ? _Inspect_copy(shown.value, shown.fold, Sight.Line) : shown;
  const line = A2($elm$browser$Debugger$Expando$view$original, key, copy);
  if (!copy.more) return line;
  const offer = _Inspect_viewMore(copy.more.label, copy.more.click);
  return copy.$ === Kind.Text ? _Inspect_div([], [line, offer]) : offer;
});
