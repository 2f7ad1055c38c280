package dev.wright.workbench;

import dev.wright.country.Atlas;
import dev.wright.country.Country;
import dev.wright.country.CountryCase;
import dev.wright.files.NewCase;
import dev.wright.input.CaseFiles;
import dev.wright.table.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Collator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** The workbench's server, on loopback. It opens one case, and then no other. */
public final class Workbench implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  /** In the user's home folder. */
  private static final String LAST_CASE = ".wright-last-case";

  private static final int MOST_THREADS = 40;
  private static final int MILLISECONDS_TO_FINISH_REPLIES = 2000;

  /** With no case open, the page asks where to keep the work. */
  record Welcome(
      boolean open, String suggestedFolder, boolean usedBefore, List<String> countries) {}

  /** {@code writing} if a job that was stopped has yet to end. */
  record Farewell(boolean writing) {}

  private final Server server = new Server(new QueuedThreadPool(MOST_THREADS));
  private final CountDownLatch quit = new CountDownLatch(1);
  private final List<String> launcher;
  private final PrintWriter err;
  private final Path home;
  private final String address;
  private @Nullable OpenCase open;
  private boolean closed;

  /**
   * Starts listening.
   *
   * @param port 0 for any free one
   * @param launcher starts a {@code wright} command, and stops it when its input ends
   */
  public Workbench(int port, List<String> launcher, PrintWriter err) {
    this(port, launcher, err, Path.of(System.getProperty("user.home")));
  }

  Workbench(int port, List<String> launcher, PrintWriter err, Path home) {
    this.home = home;
    this.launcher = launcher;
    this.err = err;
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    ServerConnector connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
    connector.setHost(LOOPBACK);
    connector.setPort(port);
    connector.setShutdownIdleTimeout(100);
    try {
      connector.open();
    } catch (IOException e) {
      throw new InputException(
          "Port " + port + " is in use or not allowed. Choose another, or leave out --port.");
    }
    RequestGuard guard = new RequestGuard();
    address = "http://" + LOOPBACK + ":" + connector.getLocalPort() + "/?token=" + guard.token();
    server.addConnector(connector);
    server.setStopTimeout(MILLISECONDS_TO_FINISH_REPLIES);
    Routes routes = new Routes(this, new PageAssets(guard.token()));
    server.setHandler(new GracefulHandler(new WorkbenchHandler(guard, routes, err)));
    LifeCycle.start(server);
  }

  /** With its token. */
  public String address() {
    return address;
  }

  /**
   * Opens a case's folder or workbook.
   *
   * @throws AlreadyOpenException if another workbench has it
   */
  public synchronized void open(Path casePath) throws IOException {
    try {
      open = new OpenCase(Workspace.of(casePath), address, launcher, err);
    } catch (HttpException refused) {
      throw new InputException(String.valueOf(refused.getMessage()));
    }
  }

  /** Waits until the user quits from the page. */
  public void awaitQuit() throws InterruptedException {
    quit.await();
  }

  /** Frees the case and the port at once, and then waits for a job to write its best plan. */
  @Override
  public void close() throws IOException {
    OpenCase last;
    synchronized (this) {
      last = closed ? null : open;
      closed = true;
    }
    try (last) {
      try {
        quit();
      } finally {
        stopServer();
      }
    }
  }

  /** By the time that this returns, another workbench can open the case. */
  Farewell quit() throws IOException {
    OpenCase last;
    synchronized (this) {
      last = open;
    }
    try {
      return new Farewell(last != null && last.release());
    } finally {
      quit.countDown();
    }
  }

  synchronized Welcome welcome() {
    Optional<Path> last = lastCase();
    return new Welcome(
        open != null,
        last.orElse(home.resolve("wright-work")).toString(),
        last.isPresent(),
        open != null
            ? List.of()
            : Atlas.bundled().all().stream()
                .map(Country::name)
                .sorted(Collator.getInstance(Locale.ENGLISH))
                .toList());
  }

  synchronized OpenCase openCase() {
    if (open == null) {
      throw HttpException.conflict("First choose where to keep the work.");
    }
    return open;
  }

  /**
   * Opens the case that is there, or else makes one there. Returns the address to go to.
   *
   * @param country whose case to make; empty for the world's
   */
  synchronized String keepWorkIn(String typed, String country) throws IOException {
    if (open != null) {
      throw HttpException.forbidden("A case is open already. To open another, start Wright again.");
    }
    String text = typed.strip().replaceAll("^\"(.*)\"$", "$1").replaceFirst("^~[/\\\\]", "");
    if (text.isEmpty()) {
      throw HttpException.bad("Type the name of a folder.");
    }
    Path folder = home.resolve(text).normalize();
    if (!CaseFiles.isCase(folder)) {
      if (text.matches("(?is).*\\.xls[xm]?")) {
        throw HttpException.missing("There is no workbook at " + folder + ".");
      }
      if (country.isBlank()) {
        NewCase.create(folder);
      } else {
        Atlas atlas = Atlas.bundled();
        CountryCase.of(atlas, atlas.find(List.of(country))).create(folder, false, () -> false);
      }
    } else if (!country.isBlank()) {
      throw HttpException.conflict(
          "This folder holds a case already. Name a new folder for %s, or choose the world to open what is here."
              .formatted(country));
    }
    remember(folder);
    try {
      open(folder);
      return address;
    } catch (AlreadyOpenException other) {
      quit();
      return other.address();
    }
  }

  private Optional<Path> lastCase() {
    try {
      return Optional.of(Path.of(Files.readString(home.resolve(LAST_CASE))))
          .filter(path -> path.isAbsolute() && CaseFiles.isCase(path));
    } catch (IOException | InvalidPathException none) {
      return Optional.empty();
    }
  }

  private void remember(Path casePath) {
    try {
      Files.writeString(home.resolve(LAST_CASE), casePath.toString());
    } catch (IOException readOnlyHome) {
      // The next start then suggests the usual folder.
    }
  }

  private void stopServer() {
    try {
      server.stop();
    } catch (Exception replyCutShort) {
      // Jetty has closed the port and every connection by now.
    }
  }
}
