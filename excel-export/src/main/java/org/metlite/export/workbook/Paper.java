package org.metlite.export.workbook;

import org.apache.poi.ss.usermodel.PrintSetup;

/** A size of paper, with its sides in inches. */
public enum Paper {
  A4(PrintSetup.A4_PAPERSIZE, 8.27, 11.69),
  LETTER(PrintSetup.LETTER_PAPERSIZE, 8.5, 11);

  private final short code;
  private final double width;
  private final double height;

  Paper(short code, double width, double height) {
    this.code = code;
    this.width = width;
    this.height = height;
  }

  short code() {
    return code;
  }

  public double inchesAcross(boolean landscape) {
    return landscape ? height : width;
  }
}
