package dev.wright.workbench;

/** A request that is not carried out. The message is for the user. */
final class HttpException extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;

  HttpException(int status, String message) {
    super(message);
    this.status = status;
  }

  static HttpException bad(String message) {
    return new HttpException(400, message);
  }

  static HttpException forbidden(String message) {
    return new HttpException(403, message);
  }

  static HttpException missing(String message) {
    return new HttpException(404, message);
  }

  static HttpException conflict(String message) {
    return new HttpException(409, message);
  }
}
