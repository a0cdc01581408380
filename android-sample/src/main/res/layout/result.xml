<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/line"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:focusable="true"
    android:paddingTop="6dp"
    android:paddingBottom="6dp">
  <TextView android:id="@+id/label"
      android:layout_width="0dp"
      android:layout_height="wrap_content"
      android:layout_weight="1"
      style="@style/Label"/>
  <TextView android:id="@+id/value"
      android:layout_width="0dp"
      android:layout_height="wrap_content"
      android:layout_weight="1"
      style="@style/Label"
      android:gravity="end"
      android:textStyle="bold"/>
</LinearLayout>
