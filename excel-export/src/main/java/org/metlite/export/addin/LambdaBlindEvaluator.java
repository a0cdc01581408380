package org.metlite.export.addin;

import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.SharedFormula;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.BaseXSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.BaseXSSFFormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/**
 * POI's evaluator, with the LAMBDA names out of its sight: it refuses to call a function that has a
 * defined name of the same spelling.
 */
final class LambdaBlindEvaluator extends BaseXSSFFormulaEvaluator {
  private final XSSFWorkbook workbook;
  private final View view;

  LambdaBlindEvaluator(XSSFWorkbook workbook, UDFFinder pack) {
    this(workbook, new View(workbook, pack));
  }

  private LambdaBlindEvaluator(XSSFWorkbook workbook, View view) {
    super(new WorkbookEvaluator(view, null, null));
    this.workbook = workbook;
    this.view = view;
  }

  @Override
  public void notifySetFormula(Cell cell) {
    _bookEvaluator.notifyUpdateCell(toEvaluationCell(cell));
  }

  @Override
  public void notifyDeleteCell(Cell cell) {
    clearAllCachedResultValues();
  }

  @Override
  public void notifyUpdateCell(Cell cell) {
    _bookEvaluator.notifyUpdateCell(toEvaluationCell(cell));
  }

  @Override
  public void evaluateAll() {
    evaluateAllFormulaCells(workbook, this);
  }

  @Override
  protected EvaluationCell toEvaluationCell(Cell cell) {
    return view.getSheet(workbook.getSheetIndex(cell.getSheet()))
        .getCell(cell.getRowIndex(), cell.getColumnIndex());
  }

  private static final class View extends BaseXSSFEvaluationWorkbook {
    private final XSSFEvaluationWorkbook plain;
    private final UDFFinder pack;

    View(XSSFWorkbook workbook, UDFFinder pack) {
      super(workbook);
      this.plain = XSSFEvaluationWorkbook.create(workbook);
      this.pack = pack;
    }

    @Override
    public EvaluationName getName(String name, int sheetIndex) {
      return pack.findFunction(name) == null ? super.getName(name, sheetIndex) : null;
    }

    @Override
    public void clearAllCachedResultValues() {
      super.clearAllCachedResultValues();
      plain.clearAllCachedResultValues();
    }

    @Override
    public int getSheetIndex(EvaluationSheet sheet) {
      return plain.getSheetIndex(sheet);
    }

    @Override
    public EvaluationSheet getSheet(int index) {
      return plain.getSheet(index);
    }

    @Override
    public Ptg[] getFormulaTokens(EvaluationCell evaluated) {
      XSSFCell cell = (XSSFCell) evaluated.getIdentityKey();
      CTCellFormula stored = cell.getCTCell().getF();
      if (stored == null || stored.getT() != STCellFormulaType.SHARED) {
        return parse(cell.getCellFormula(), cell);
      }
      // POI would expand a filled-down formula with a parser of its own, which sees the names.
      CTCellFormula first = cell.getSheet().getSharedFormula((int) stored.getSi());
      CellRangeAddress filled = CellRangeAddress.valueOf(first.getRef());
      return new SharedFormula(getSpreadsheetVersion())
          .convertSharedFormulas(
              parse(first.getStringValue(), cell),
              cell.getRowIndex() - filled.getFirstRow(),
              cell.getColumnIndex() - filled.getFirstColumn());
    }

    private Ptg[] parse(String formula, XSSFCell cell) {
      return FormulaParser.parse(
          formula,
          this,
          FormulaType.CELL,
          _uBook.getSheetIndex(cell.getSheet()),
          cell.getRowIndex());
    }
  }
}
