const { Reporter } = require('@parcel/plugin');

module.exports = new Reporter({
  report({ event }) {
    const { type } = event;
    if (type === 'log')
      process.send({ type, level: event.level, message: event.message, diagnostics: event.diagnostics });
    if (type === 'buildFailure') process.send({ type, diagnostics: event.diagnostics });
    if (type === 'buildProgress' && event.phase === 'transforming')
      process.send({ type, file: event.filePath });
    if (type === 'buildSuccess') process.send({ type });
  },
});
