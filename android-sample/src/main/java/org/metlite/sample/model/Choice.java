package org.metlite.sample.model;

/** One of several options, by position. */
public final class Choice {
  private int position;

  public int get() {
    return position;
  }

  public void set(int newPosition) {
    position = newPosition;
  }
}
