package dev.wright.methods.investment;

/** How an innovation programme and deployment are ordered. */
enum Pathway {
  DEPLOY("1", "deployment only"),
  INNOVATE_FIRST("2a", "innovate, then deploy"),
  BOTH("2b", "both at once");

  final String key;
  final String meaning;

  Pathway(String key, String meaning) {
    this.key = key;
    this.meaning = meaning;
  }

  String label() {
    return key + ": " + meaning;
  }
}
