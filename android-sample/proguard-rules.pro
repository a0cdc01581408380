# core-lite needs no rules. aapt2 writes those for the activity and the layouts.
-android
-target 1.7
-dontpreverify
-allowaccessmodification
-repackageclasses
-optimizationpasses 3
-optimizations !code/simplification/cast,!field/*,!class/merging/*

# Saved state and the platform find an enum's constants by reflection.
-keepclassmembers enum * {
    public static **[] values();
}
