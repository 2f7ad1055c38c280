package dev.wright.files;

import dev.wright.table.InputException;
import dev.wright.table.Place;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;

/** Words for a place that cannot be used. */
public final class Refusal {
  private Refusal() {}

  /** Refuses a whole file or folder. */
  public static InputException of(Path place, String cause, String suggestion) {
    return new InputException(Place.of(place.toString()).problem(cause, suggestion));
  }

  /** Refuses a place where writing failed. */
  public static InputException unwritable(Path place, IOException e) {
    return of(
        place,
        "cannot write here (" + describe(e) + ")",
        "Check the permissions and the free space, or choose another place.");
  }

  /** What went wrong, where the exception's own message gives only the path. */
  public static String describe(IOException e) {
    if (e instanceof AccessDeniedException) {
      return e.getMessage() + ": permission denied";
    }
    if (e instanceof NoSuchFileException) {
      return e.getMessage() + ": no such file or folder";
    }
    if (e instanceof FileAlreadyExistsException || e instanceof NotDirectoryException) {
      return e.getMessage() + ": a file is in the way";
    }
    return String.valueOf(e.getMessage());
  }
}
