/** What spreadsheets write where a formula fails, in English, German, French and Spanish. */
export const SPREADSHEET_ERRORS = (
  "#N/A #REF! #VALUE! #NAME? #DIV/0! #NUM! #NULL! #SPILL! #CALC! #ERROR! " +
  "#NV #BEZUG! #WERT! #ZAHL! #VALEUR! #NOM? #N/D #¡REF! #¡VALOR!"
).split(" ");

/** Whether a row that starts with this text is a comment. A failed formula is data. */
export function opensComment(text: string): boolean {
  return text.startsWith("#") && !SPREADSHEET_ERRORS.includes(text.split(/[\s,;|]/, 1)[0]);
}
