/** The HTML attributes of one control. Values are data, for a template to escape. One that does not apply is left out. */
export interface ControlAttributes {
  required?: true;
  type?:
    | "checkbox"
    | "color"
    | "date"
    | "datetime-local"
    | "email"
    | "file"
    | "month"
    | "number"
    | "tel"
    | "time"
    | "url";
  inputmode?: "decimal" | "email" | "numeric" | "url";
  minlength?: number;
  maxlength?: number;
  min?: number | string;
  max?: number | string;
  step?: number | "any";
  pattern?: string;
  accept?: string;
  multiple?: true;
}

/** Attributes in the making, of which some may turn out not to apply. */
export type Draft = { [Name in keyof ControlAttributes]?: ControlAttributes[Name] | undefined };
