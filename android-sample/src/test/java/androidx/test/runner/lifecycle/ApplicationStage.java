package androidx.test.runner.lifecycle;

/** Stands in for a type that Robolectric links to, and that Maven Central does not have. */
public enum ApplicationStage {
  PRE_ON_CREATE,
  CREATED
}
