# A logger that calls only dewPoint and wetBulb.
-keep public class Logger { public static *; }
-allowaccessmodification
