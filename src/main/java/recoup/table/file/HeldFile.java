package recoup.table.file;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** On Windows, a program that has a file open may forbid others to read or replace it. */
final class HeldFile {
  static final String REASON =
      "another program, such as Excel, has it open; close it there and try again";

  private HeldFile() {}

  /** Whether another program forbids that use of the file. */
  static boolean forbids(Path file, StandardOpenOption use) {
    if (!canBeHeld(file)) {
      return false;
    }
    try {
      Files.newByteChannel(file, use).close();
      return false;
    } catch (IOException e) {
      // Java has subclasses for missing files and permissions, but none for a sharing violation,
      // whose text is in the user's language.
      return e.getClass() == FileSystemException.class;
    }
  }

  static boolean canBeHeld(Path file) {
    return File.separatorChar == '\\' && Files.isRegularFile(file);
  }
}
