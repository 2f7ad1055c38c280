package dev.wright.solve.start;

import dev.wright.input.model.TimeSeries;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** A {@link WarmStart} on disk. The checksum of its gzip wrapping shows any damage. */
public final class WarmStartFile {
  public static final String NAME = "warm_start.bin";

  private static final String HEADING = "Wright warm start 1";
  private static final int ENTRY_BYTES = Long.BYTES + Double.BYTES + 1;

  private WarmStartFile() {}

  public static void write(WarmStart start, Path file) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new QuickGzip(file)))) {
      out.writeUTF(HEADING);
      out.writeInt(start.builds().size());
      for (WarmStart.Build build : start.builds()) {
        out.writeUTF(build.region());
        out.writeUTF(build.technology());
        out.writeInt(build.year());
        out.writeDouble(build.gw());
      }
      out.writeInt(start.multipliers().size());
      for (var multiplier : start.multipliers().entrySet()) {
        out.writeUTF(multiplier.getKey());
        out.writeDouble(multiplier.getValue());
      }
      out.writeInt(start.referencePrices().size());
      for (var price : start.referencePrices().entrySet()) {
        out.writeUTF(price.getKey());
        out.writeInt(price.getValue().points().size());
        for (TimeSeries.Point point : price.getValue().points()) {
          out.writeInt(point.year());
          out.writeDouble(point.value());
        }
      }
      WarmStart.Entries entries = start.entries();
      ByteBuffer bytes = ByteBuffer.allocate(ENTRY_BYTES * entries.keys.length);
      Arrays.stream(entries.keys).forEach(bytes::putLong);
      Arrays.stream(entries.values).forEach(bytes::putDouble);
      out.write(bytes.put(entries.statuses).array());
    }
  }

  /** Empty if the file is missing, damaged or of another format. */
  public static Optional<WarmStart> read(Path file) {
    try (InputStream raw = Files.newInputStream(file);
        DataInputStream in =
            new DataInputStream(new BufferedInputStream(new GZIPInputStream(raw, 1 << 16)))) {
      if (!in.readUTF().equals(HEADING)) {
        return Optional.empty();
      }
      List<WarmStart.Build> builds = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        builds.add(new WarmStart.Build(in.readUTF(), in.readUTF(), in.readInt(), amount(in)));
      }
      Map<String, Double> multipliers = new TreeMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        multipliers.put(in.readUTF(), amount(in));
      }
      Map<String, TimeSeries> prices = new TreeMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        String curve = in.readUTF();
        List<TimeSeries.Point> points = new ArrayList<>();
        for (int years = in.readInt(); years > 0; years--) {
          points.add(new TimeSeries.Point(in.readInt(), amount(in), WarmStart.SEARCHED));
        }
        prices.put(curve, new TimeSeries(points));
      }
      ByteBuffer bytes = ByteBuffer.wrap(in.readAllBytes());
      WarmStart.Entries entries = new WarmStart.Entries(bytes.remaining() / ENTRY_BYTES);
      Arrays.setAll(entries.keys, i -> bytes.getLong());
      Arrays.setAll(entries.values, i -> bytes.getDouble());
      bytes.get(entries.statuses);
      return Optional.of(new WarmStart(builds, entries, multipliers, prices));
    } catch (IOException unusable) {
      return Optional.empty();
    }
  }

  private static double amount(DataInputStream in) throws IOException {
    double amount = in.readDouble();
    if (!Double.isFinite(amount)) {
      throw new IOException("not a number");
    }
    return Math.max(0, amount);
  }

  /** Most of the bytes are hashes, which no effort would shrink. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(Path file) throws IOException {
      super(Files.newOutputStream(file), 1 << 16);
      def.setLevel(1);
    }
  }
}
