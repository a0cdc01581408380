package org.metlite.export.workbook;

/**
 * How pages become a workbook.
 *
 * @param live whether results are formulas, or bare numbers
 * @param forPrint whether it is only printed, so that no cell can mislead by looking editable
 */
public record Edition(Paper paper, boolean live, boolean forPrint) {
  public static final Edition USUAL = new Edition(Paper.A4, true, false);
}
