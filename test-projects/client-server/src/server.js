import { Elm } from './Server.elm';

Elm.Server.init({ flags: Number(process.argv[2]) }).ports.respond.subscribe(console.log);
