package org.metlite.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.app.Activity;
import android.content.Intent;
import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Insets;
import android.hardware.Sensor;
import android.hardware.SensorEvent;
import android.hardware.SensorManager;
import android.net.Uri;
import android.os.Looper;
import android.text.InputType;
import android.view.View;
import android.view.ViewGroup;
import android.view.WindowInsets;
import android.widget.EditText;
import android.widget.Spinner;
import android.widget.TextView;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;
import org.robolectric.shadows.SensorEventBuilder;
import org.robolectric.shadows.ShadowSensor;
import org.robolectric.shadows.ShadowSensorManager;

/** Drives the app as a user would, by what the screens say. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 35, qualifiers = "en-rUS-w360dp-h760dp-hdpi")
@GraphicsMode(GraphicsMode.Mode.NATIVE)
public class ScreensTest {
  private ActivityController<MainActivity> app;

  @Test
  public void airFollowsTypingFromAnyHumidityReading() {
    start();
    assertThat(screen()).contains("Dew point|9.3 °C", "Wet bulb|–", "no weather sensors");
    type("Station pressure", "1013.25");
    assertThat(screen()).contains("Wet bulb|13.8 °C");
    pick("Which humidity reading", 1);
    type("Wet bulb", "13.78");
    assertThat(screen()).contains("Relative humidity|50.0 %");
    pick("Which humidity reading", 2);
    type("Air temperature", "-10");
    type("Dew point", "-16.29");
    pick("Pressure or altitude", 1);
    type("Altitude", "1000");
    assertThat(screen())
        .contains("Relative humidity|60.0 %", "Frost point|-14.6 °C", "Station pressure|898.7 hPa");
  }

  @Test
  public void badInputIsMarkedAndBlanksOnlyWhatDependsOnIt() {
    start();
    type("Station pressure", "29.92");
    assertThat(screen()).contains("Allowed: 300 to 1100 hPa", "Air density|–", "Dew point|9.3 °C");
    assertThat(button("Save to the log").isEnabled()).isFalse();
    pick("Which humidity reading", 2);
    type("Dew point", "25");
    assertThat(screen()).contains("Allowed: -100 to 21.5 °C", "Relative humidity|–");
  }

  @Test
  @Config(qualifiers = "+de-rDE")
  public void germanUsesADecimalComma() {
    start();
    type("Air temperature", "-10,0");
    type("Relative humidity", "60");
    assertThat(screen()).contains("Dew point|-16,3 °C");
    assertThat(field("Air temperature").getInputType())
        .isEqualTo(
            InputType.TYPE_CLASS_NUMBER
                | InputType.TYPE_NUMBER_FLAG_SIGNED
                | InputType.TYPE_NUMBER_FLAG_DECIMAL);
  }

  @Test
  public void windGoesBothWays() {
    start();
    press("Wind");
    pick("Unit of speed", 1);
    type("Wind speed", "16");
    assertThat(screen())
        .contains(
            "4, Moderate breeze", "whitecaps are common", "Dust and litter", "Hurricane class|–");
    type("Wind speed", "113");
    assertThat(screen()).contains("Category 4");
    pick("Pick what you see", 8);
    pick("Where you are", 1);
    assertThat(screen()).contains("Twigs snap", "34 to 40 kt");
    type("Wind speed", "500");
    assertThat(screen()).contains("Allowed: 0 to 400 kt");
  }

  @Test
  public void seaUnitsAndTabSurviveRotation() {
    start();
    type("Relative humidity", "1-");
    press("Sea");
    type("Sea temperature", "5");
    assertThat(screen()).contains("Density|1027.68 kg/m³", "Freezing point|-1.9 °C");
    press("US units");
    RuntimeEnvironment.setQualifiers("+land");
    MainActivity before = app.get();
    app.configurationChange();
    assertThat(app.get()).isNotSameAs(before);
    assertThat(screen()).contains("41.0|°F", "Density|64.156 lb/ft³", "0.952 BTU");
    press("Air");
    assertThat(screen()).contains("1-|%|Allowed: 0 to 110 %");
  }

  @Test
  public void sensorsFillTheFieldsWithoutAllocatingAndStopWhenPaused() {
    ShadowSensorManager manager =
        shadowOf(RuntimeEnvironment.getApplication().getSystemService(SensorManager.class));
    List<SensorEvent> events =
        List.of(
            event(manager, Sensor.TYPE_PRESSURE, 700),
            event(manager, Sensor.TYPE_AMBIENT_TEMPERATURE, 20),
            event(manager, Sensor.TYPE_RELATIVE_HUMIDITY, 30));
    start();
    assertThat(manager.getListeners()).isEmpty();
    press("Use the phone's sensors");
    events.forEach(manager::sendSensorEventToListeners);
    shadowOf(Looper.getMainLooper()).idleFor(Duration.ofSeconds(1));
    assertThat(screen()).contains("Wet bulb|9.4 °C");
    android.hardware.SensorEventListener listener = manager.getListeners().get(0);
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    long allocated = -1;
    for (int round = 0; round < 3; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 300; i++) {
        listener.onSensorChanged(events.get(i % 3));
      }
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(allocated).isZero();
    app.pause();
    assertThat(manager.getListeners()).isEmpty();
    app.resume();
    assertThat(manager.getListeners()).isNotEmpty();
  }

  @Test
  public void theLogListsAndExports() {
    start();
    type("Station pressure", "1013.25");
    press("Save to the log");
    start();
    press("Log");
    assertThat(screen()).contains("Readings: 1", "20.0 °C, 50.0 %, 1013.3 hPa");
    press("Export as CSV");
    Intent picker = shadowOf(app.get()).getNextStartedActivityForResult().intent;
    assertThat(picker.getAction()).isEqualTo(Intent.ACTION_CREATE_DOCUMENT);
    Uri file = Uri.parse("content://test/log.csv");
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    shadowOf(app.get().getContentResolver()).registerOutputStream(file, csv);
    shadowOf(app.get()).receiveResult(picker, Activity.RESULT_OK, new Intent().setData(file));
    assertThat(csv.toString(UTF_8))
        .startsWith("time_utc,")
        .endsWith("Z,20.00,50.00,1013.25,9.27,13.78\n");
  }

  @Test
  public void contentKeepsClearOfTheSystemBars() {
    start();
    View root = app.get().findViewById(R.id.root);
    root.dispatchApplyWindowInsets(
        new WindowInsets.Builder()
            .setInsets(WindowInsets.Type.systemBars(), Insets.of(0, 40, 0, 60))
            .build());
    assertThat(List.of(root.getPaddingTop(), root.getPaddingBottom())).containsExactly(40, 60);
  }

  /** Leaves the pictures in target/screens. */
  @Test
  public void everyScreenRendersLightDarkAndLarge() throws IOException {
    for (String look : List.of("light", "dark", "large")) {
      RuntimeEnvironment.setQualifiers(look.equals("dark") ? "+night" : "+notnight");
      RuntimeEnvironment.setFontScale(look.equals("large") ? 2 : 1);
      start();
      type("Station pressure", "1013.2");
      press("Save to the log");
      type("Station pressure", look.equals("dark") ? "29.92" : "1013.2");
      press("Wind");
      type("Wind speed", "12");
      pick("Pick what you see", 7);
      for (String tab : List.of("Air", "Wind", "Sea", "Log")) {
        press(tab);
        View window = app.get().getWindow().getDecorView();
        Bitmap picture =
            Bitmap.createBitmap(window.getWidth(), window.getHeight(), Bitmap.Config.ARGB_8888);
        window.jumpDrawablesToCurrentState();
        window.draw(new Canvas(picture));
        assertThat((picture.getPixel(2, window.getHeight() - 2) & 0xFF) < 128)
            .isEqualTo(look.equals("dark"));
        try (OutputStream out =
            Files.newOutputStream(
                Files.createDirectories(Path.of("target/screens"))
                    .resolve(look + "-" + tab + ".png"))) {
          picture.compress(Bitmap.CompressFormat.PNG, 100, out);
        }
      }
    }
  }

  private void start() {
    app = Robolectric.buildActivity(MainActivity.class).setup();
  }

  private static SensorEvent event(ShadowSensorManager manager, int type, float value) {
    Sensor sensor = ShadowSensor.newInstance(type);
    manager.addSensor(sensor);
    return SensorEventBuilder.newBuilder().setSensor(sensor).setValues(new float[] {value}).build();
  }

  /** Every visible text, in order. */
  private String screen() {
    return views(TextView.class).map(TextView::getText).collect(joining("|"));
  }

  private EditText field(String name) {
    return views(EditText.class)
        .filter(input -> name.equals(input.getTag()))
        .findFirst()
        .orElseThrow();
  }

  private void type(String name, String text) {
    EditText input = field(name);
    input.getText().clear();
    text.chars().forEach(key -> input.getText().append((char) key));
  }

  private void pick(String description, int position) {
    views(Spinner.class)
        .filter(spinner -> description.contentEquals(spinner.getContentDescription()))
        .findFirst()
        .orElseThrow()
        .setSelection(position);
  }

  private TextView button(String text) {
    return views(TextView.class)
        .filter(view -> view.isClickable() && text.contentEquals(view.getText()))
        .findFirst()
        .orElseThrow();
  }

  private void press(String text) {
    button(text).performClick();
    shadowOf(Looper.getMainLooper()).idle();
  }

  private <T> Stream<T> views(Class<T> type) {
    shadowOf(Looper.getMainLooper()).idle();
    return visible(app.get().findViewById(R.id.root)).filter(type::isInstance).map(type::cast);
  }

  private static Stream<View> visible(View view) {
    Stream<View> children =
        view instanceof ViewGroup group
            ? IntStream.range(0, group.getChildCount())
                .mapToObj(group::getChildAt)
                .flatMap(ScreensTest::visible)
            : Stream.empty();
    return view.getVisibility() == View.VISIBLE
        ? Stream.concat(Stream.of(view), children)
        : Stream.empty();
  }
}
