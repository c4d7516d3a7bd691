const [source] = require("../../jest.config.js").projects;

module.exports = { ...source, rootDir: "../..", testMatch: ["**/spec/{extended,runners,substitute}/*.spec.ts"] };
