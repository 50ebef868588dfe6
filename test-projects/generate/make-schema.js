const { readFileSync } = require('node:fs');

module.exports = ({ module }) => {
  const { version } = JSON.parse(readFileSync('schema.json', 'utf8'));
  return {
    source: `module ${module} exposing (version)\n\n\nversion : Int\nversion =\n    ${Number(version)}\n`,
    files: ['schema.json'],
  };
};
