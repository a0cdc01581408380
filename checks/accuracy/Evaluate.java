import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Answers each line of standard input, "Class method number…", with core-lite's result. */
public final class Evaluate {
  private Evaluate() {}

  public static void main(String[] args) throws Exception {
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String[] words = line.split(" ");
      Method method =
          Arrays.stream(Class.forName("org.metlite." + words[0]).getMethods())
              .filter(candidate -> candidate.getName().equals(words[1]))
              .findFirst()
              .orElseThrow();
      System.out.println(
          method.invoke(null, Arrays.stream(words).skip(2).map(Double::valueOf).toArray()));
    }
  }
}
