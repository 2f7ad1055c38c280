package dev.wright.workbench;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Keeps a case to one workbench. It leaves that one's address where only the user can read it, so
 * that starting Wright again leads back to a closed tab's jobs.
 */
final class CaseLock implements AutoCloseable {
  private final FileChannel channel;
  private final Path addressFile;

  /**
   * Takes the lock.
   *
   * @throws AlreadyOpenException if another workbench has it
   */
  CaseLock(Workspace workspace, String address) throws IOException {
    addressFile = workspace.own("address");
    channel = FileChannel.open(workspace.own("lock"), CREATE, WRITE);
    if (!tryLock()) {
      channel.close();
      String other = Files.exists(addressFile) ? Files.readString(addressFile) : "";
      if (!other.matches("http://127\\.0\\.0\\.1:\\d+/\\?token=\\p{XDigit}+")) {
        throw HttpException.conflict("Another workbench has this case open.");
      }
      throw new AlreadyOpenException(other);
    }
    // A temporary file is made readable by its owner alone.
    Path staged = Files.createTempFile(addressFile.resolveSibling(""), "address", "");
    Files.move(Files.writeString(staged, address), addressFile, StandardCopyOption.ATOMIC_MOVE);
    workspace.write(addressFile.resolveSibling(".gitignore"), new byte[] {'*', '\n'});
  }

  @Override
  public synchronized void close() throws IOException {
    // Once the lock is free, the address may be the next workbench's.
    try (channel) {
      if (channel.isOpen()) {
        Files.deleteIfExists(addressFile);
      }
    }
  }

  private boolean tryLock() throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException inThisProcess) {
      return false;
    }
  }
}
