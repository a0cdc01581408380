# Keeps every public class and member. An application needs no rule for core-lite at all.
-keep public class org.metlite.*, org.metlite.sources.* { public *; }

# No stack maps, as in an Android build. Classes of this version run on any JVM without them.
-target 1.5
-dontpreverify
