import { strToU8, zipSync } from 'fflate';

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** A cell is text, a number, `{ time: serial }` or `{ error: '#N/A' }`. */
function cellOf(value, place) {
  if (typeof value === 'string') return `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  if (typeof value === 'number') return `<c r="${place}"><v>${value}</v></c>`;
  return value.error
    ? `<c r="${place}" t="e"><v>${value.error}</v></c>`
    : `<c r="${place}" s="1"><v>${value.time}</v></c>`;
}

/** An .xlsx file. A sheet is its rows, or its own XML. */
export function workbook(sheets: Record<string, unknown[][] | string>): Buffer {
  const names = Object.keys(sheets);
  const rowsOf = (rows) =>
    rows
      .map(
        (row, y) =>
          `<row r="${y + 1}">${row.map((cell, x) => cellOf(cell, String.fromCharCode(65 + x) + (y + 1))).join('')}</row>`,
      )
      .join('');
  const files = {
    'xl/workbook.xml': `<workbook xmlns:r="${RELATION}"><sheets>${names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="s${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, at) => `<Relationship Id="s${at}" Type="${RELATION}/worksheet" Target="worksheets/sheet${at}.xml"/>`).join('')}</Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs count="2"><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      Object.values(sheets).map((rows, at) => [
        `xl/worksheets/sheet${at}.xml`,
        `<worksheet><sheetData>${typeof rows === 'string' ? rows : rowsOf(rows)}</sheetData></worksheet>`,
      ]),
    ),
  };
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)]))));
}
