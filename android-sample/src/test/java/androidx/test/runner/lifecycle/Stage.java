package androidx.test.runner.lifecycle;

/** Stands in for a type that Robolectric links to, and that Maven Central does not have. */
public enum Stage {
  PRE_ON_CREATE,
  CREATED,
  STARTED,
  RESUMED,
  PAUSED,
  STOPPED,
  RESTARTED,
  DESTROYED
}
