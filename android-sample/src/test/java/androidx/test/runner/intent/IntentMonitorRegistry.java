package androidx.test.runner.intent;

/** Stands in for a type that Robolectric links to, and that Maven Central does not have. */
public final class IntentMonitorRegistry {
  private IntentMonitorRegistry() {}

  public static void registerInstance(IntentMonitor monitor) {}
}
