<?xml version="1.0" encoding="utf-8"?>
<TextView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:accessibilityHeading="true"
    android:paddingTop="16dp"
    android:paddingBottom="4dp"
    android:textColor="@color/accent"
    android:textSize="14sp"
    android:textStyle="bold"/>
