package androidx.test.platform.app;

import android.app.Instrumentation;
import android.os.Bundle;

/** Stands in for a type that Robolectric links to, and that Maven Central does not have. */
public final class InstrumentationRegistry {
  private static Instrumentation current;

  private InstrumentationRegistry() {}

  public static void registerInstance(Instrumentation instance, Bundle arguments) {
    current = instance;
  }

  public static Instrumentation getInstrumentation() {
    return current;
  }
}
