import { select } from "@tree/select";
import { adversarialInput } from "../adversary.js";

process.stdout.write(new Uint8Array(adversarialInput(Number(process.argv[2]), select).buffer));
