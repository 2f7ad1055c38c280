package dev.wright.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * A workbook as a zip file of XML parts, which is measured and checked before anything parses it.
 * Tags are known by their local names, since the strict form of .xlsx has other namespaces.
 */
final class WorkbookArchive implements Closeable {
  static final String ZIP_START = "PK\3\4";
  static final String OLE_START = "\320\317\21\340";
  static final String SAVE_AS_XLSX = "Open it in a spreadsheet and save it as .xlsx";

  /** Hears an opening tag, and may read on as far as its closing tag. */
  interface TagListener {
    void at(XMLStreamReader tag) throws XMLStreamException;
  }

  /** A part that another refers to. Its kind is a word such as {@code styles}. */
  record Link(String id, String kind, String part) {}

  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  // On Windows, java.io cannot open a file that OneDrive holds with the right to delete it. NIO
  // can.
  private WorkbookArchive(byte[] bytes) throws IOException {
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
  }

  /** Opens a file; empty, after an error, if it is plainly no workbook that can be read. */
  static Optional<WorkbookArchive> open(Path path, Place place, Problems problems)
      throws IOException {
    byte[] bytes =
        TextFile.bytes(path, place, WorkbookFile.MAX_MEGABYTES, Integer.MAX_VALUE, problems)
            .orElse(null);
    if (bytes == null) {
      return Optional.empty();
    }
    String start = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
    if (start.equals(ZIP_START)) {
      return Optional.of(new WorkbookArchive(bytes));
    }
    problems.error(
        switch (start) {
          case "" -> place.problem("the file is empty", "");
          case OLE_START ->
              place.problem(
                  "the workbook has a password, or is in the old .xls format",
                  SAVE_AS_XLSX + ", with no password and no label that encrypts it.");
          default ->
              place.problem(
                  "this is not a workbook", SAVE_AS_XLSX + ": a new name alone does not do it.");
        });
    return Optional.empty();
  }

  /** Why the workbook is too large, if it is; an exception if it is damaged. */
  Optional<Problem> check(Place place) throws IOException {
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    if (entries.size() > WorkbookFile.MAX_PARTS) {
      return tooLarge(place, "has more than the limit of " + WorkbookFile.MAX_PARTS + " parts");
    }
    if (entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum()
        > WorkbookFile.MAX_UNPACKED_MEGABYTES << 20) {
      return tooLarge(
          place,
          "unpacks to more than the limit of " + WorkbookFile.MAX_UNPACKED_MEGABYTES + " MB");
    }
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : entries) {
      verify(entry, buffer);
      parts.put(entry.getName().replace('\\', '/').replaceFirst("^/", ""), entry);
    }
    return Optional.empty();
  }

  boolean has(String part) {
    return parts.containsKey(part);
  }

  /** What a part refers to. The empty name is the archive itself. */
  List<Link> links(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    List<Link> links = new ArrayList<>();
    if (has(list)) {
      scan(
          list,
          tag -> {
            String type = attribute(tag, "Type");
            String target = attribute(tag, "Target");
            links.add(
                new Link(
                    attribute(tag, "Id"),
                    type.substring(type.lastIndexOf('/') + 1),
                    target.startsWith("/") ? target.substring(1) : folder + target));
          });
    }
    return links;
  }

  /** Tells the listener of each tag in a part. */
  void scan(String part, TagListener listener) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = parts.get(part);
    if (entry == null) {
      throw new ZipException(part + " is missing");
    }
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (InputStream in = zip.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          listener.at(xml);
        }
      }
    }
  }

  /** Tells the listener of each tag inside this one, and ends on its closing tag. */
  static void scanInside(XMLStreamReader tag, TagListener listener) throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      if (tag.next() == XMLStreamReader.START_ELEMENT) {
        depth++;
        listener.at(tag);
      }
      if (tag.isEndElement()) {
        depth--;
      }
    }
  }

  /** The attribute, in any namespace; empty if the tag lacks it. */
  static String attribute(XMLStreamReader tag, String name) {
    for (int at = 0; at < tag.getAttributeCount(); at++) {
      if (tag.getAttributeLocalName(at).equals(name)) {
        return tag.getAttributeValue(at);
      }
    }
    return "";
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static Optional<Problem> tooLarge(Place place, String how) {
    return Optional.of(
        place.problem(
            "the workbook " + how,
            "Move the sheets and pictures that are not input to another file."));
  }

  // Unpacking checks neither the size nor the checksum that an entry declares.
  private void verify(ZipArchiveEntry entry, byte[] buffer) throws IOException {
    CRC32 checksum = new CRC32();
    long size = 0;
    try (InputStream in = zip.getInputStream(entry)) {
      for (int count; size <= entry.getSize() && (count = in.read(buffer)) >= 0; size += count) {
        checksum.update(buffer, 0, count);
      }
    }
    if (size != entry.getSize() || checksum.getValue() != entry.getCrc()) {
      throw new ZipException(entry.getName() + " is not as it was saved");
    }
  }
}
