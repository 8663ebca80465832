package org.keelson.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Keelson under spark-submit on a master, two workers and two executor processes, all on loopback.
 * Keelson's jars reach the executors only through {@code --jars}, as on a real cluster.
 */
final class LoopbackCluster implements AutoCloseable {
  private static final Path TARGET = Path.of(System.getProperty("keelson.root"), "spark", "target");

  private final Process driver;
  private final Path log;

  LoopbackCluster(Path folder, List<String> arguments) throws IOException {
    Path home = Files.createDirectories(folder.resolve("spark-home"));
    Files.createSymbolicLink(home.resolve("jars"), TARGET.resolve("spark-home/jars"));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "-cp",
                home.resolve("jars") + "/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local-cluster[2,1,1024]",
                "--conf",
                "spark.ui.enabled=false",
                "--conf",
                "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
                "--conf",
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "--conf",
                "spark.cores.max=2",
                "--jars",
                TARGET.resolve("lib") + "/*.jar",
                TARGET.resolve("keelson-spark.jar").toString()));
    command.addAll(arguments);
    log = folder.resolve("spark.log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME", home.toString(),
                "SPARK_SCALA_VERSION", "2.13",
                "SPARK_LOCAL_IP", "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME", "127.0.0.1"));
    driver = builder.start();
  }

  List<ProcessHandle> executors() {
    return driver
        .children()
        .filter(child -> child.info().command().orElse("").endsWith("java"))
        .toList();
  }

  boolean isRunning() {
    return driver.isAlive();
  }

  int awaitExit() throws InterruptedException {
    return driver.waitFor();
  }

  String log() throws IOException {
    return Files.readString(log);
  }

  @Override
  public void close() {
    List<ProcessHandle> left = driver.descendants().toList();
    driver.destroyForcibly();
    left.forEach(ProcessHandle::destroyForcibly);
  }
}
