/**
 * Takes the place of one of an effect manager's handlers, which arrive with the first chunk that can give it work.
 * Until then it is told of no effects, and its state, the last argument, stays as it is.
 */
function _Lazy_handler(handlers: unknown[], index: number, arity: number, given: unknown[]): unknown {
  if (given.length < arity)
    return (next: unknown) => _Lazy_handler(handlers, index, arity, given.concat([next]));
  const apply = (curried: unknown, next: unknown): unknown => (curried as (next: unknown) => unknown)(next);
  return handlers[index] ? given.reduce(apply, handlers[index]) : _Scheduler_succeed(given[arity - 1]);
}
