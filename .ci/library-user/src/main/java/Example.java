import dev.wright.Result;
import dev.wright.Wright;
import java.nio.file.Path;

/** Solves a case through the installed library, with the solver config from inside its jar. */
public final class Example {
  public static void main(String[] args) {
    Result result = Wright.open(Path.of(args[0])).solve();
    if (!result.isOptimal()) {
      throw new IllegalStateException("Not proved optimal: the gap is " + result.gap());
    }
    System.out.println(result.objectiveMillion() + " in " + result.write(Path.of("results")));
  }
}
