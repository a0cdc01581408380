package androidx.test.runner.intent;

/** Stands in for a type that Robolectric links to, and that Maven Central does not have. */
public interface IntentMonitor {}
