export { bindForm } from "./dom/bind.js";
export { showErrors } from "./dom/show.js";
