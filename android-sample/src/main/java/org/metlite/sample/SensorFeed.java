package org.metlite.sample;

import android.content.Context;
import android.hardware.Sensor;
import android.hardware.SensorEvent;
import android.hardware.SensorEventListener;
import android.hardware.SensorManager;
import android.os.Handler;
import android.os.Looper;
import java.util.ArrayList;
import java.util.List;
import org.metlite.sample.model.SensorValues;

/** Listens to the weather sensors. The callback only stores a number; a timer tells the screen. */
final class SensorFeed implements SensorEventListener, Runnable {
  private static final int[] TYPES = {
    Sensor.TYPE_PRESSURE, Sensor.TYPE_AMBIENT_TEMPERATURE, Sensor.TYPE_RELATIVE_HUMIDITY
  };
  private static final int REFRESH_MILLIS = 500;

  final SensorValues values = new SensorValues();
  private final SensorManager manager;
  private final List<Sensor> sensors = new ArrayList<>();
  private final Handler timer = new Handler(Looper.getMainLooper());
  private final Runnable onValues;

  SensorFeed(Context context, Runnable onValues) {
    this.manager = (SensorManager) context.getSystemService(Context.SENSOR_SERVICE);
    this.onValues = onValues;
    for (int type : TYPES) {
      Sensor sensor = manager.getDefaultSensor(type);
      if (sensor != null) {
        sensors.add(sensor);
      }
    }
  }

  boolean hasSensors() {
    return !sensors.isEmpty();
  }

  void listen(boolean on) {
    manager.unregisterListener(this);
    timer.removeCallbacks(this);
    values.clear();
    if (on) {
      for (Sensor sensor : sensors) {
        manager.registerListener(this, sensor, SensorManager.SENSOR_DELAY_NORMAL);
      }
      timer.postDelayed(this, REFRESH_MILLIS);
    }
  }

  @Override
  public void onSensorChanged(SensorEvent event) {
    int type = event.sensor.getType();
    if (type == Sensor.TYPE_PRESSURE) {
      values.pressureHpa = event.values[0];
    } else if (type == Sensor.TYPE_AMBIENT_TEMPERATURE) {
      values.celsius = event.values[0];
    } else {
      values.humidityPct = event.values[0];
    }
  }

  @Override
  public void onAccuracyChanged(Sensor sensor, int accuracy) {}

  @Override
  public void run() {
    onValues.run();
    timer.postDelayed(this, REFRESH_MILLIS);
  }
}
