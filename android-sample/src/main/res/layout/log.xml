<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:orientation="vertical"
    android:padding="16dp">
  <Button android:id="@+id/export"
      android:layout_width="match_parent"
      android:layout_height="wrap_content"
      android:minHeight="48dp"
      android:text="@string/export"/>
  <TextView android:id="@+id/log_status"
      android:layout_width="match_parent"
      android:layout_height="wrap_content"
      style="@style/Label"
      android:accessibilityLiveRegion="polite"
      android:paddingTop="8dp"
      android:paddingBottom="8dp"/>
  <ListView android:id="@+id/readings" android:layout_width="match_parent" android:layout_height="match_parent"/>
</LinearLayout>
