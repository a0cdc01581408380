<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="48dp"
    android:height="48dp"
    android:viewportWidth="48"
    android:viewportHeight="48">
  <path android:fillColor="#1F3864" android:pathData="M24,2a22,22,0,1,0,0.01,0z"/>
  <path android:fillColor="#FFFFFF" android:pathData="M24,9C19,17,15,22,15,28a9,9,0,0,0,18,0C33,22,29,17,24,9z"/>
</vector>
