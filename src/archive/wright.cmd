@echo off
rem Starts Wright. JAVA_HOME chooses the Java, and WRIGHT_JAVA_OPTS adds options for it.
setlocal DisableDelayedExpansion
rem Java cannot start from a path with letters that the system's code page lacks. A short name has none.
for %%f in ("%~dp0lib") do set "WRIGHT_LIB=%%~sf"
if not exist "%WRIGHT_LIB%\wright.jar" goto unpack
set "JAVA="
for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA goto nojava
if not exist "%JAVA%" goto nojava
rem Wright prints UTF-8. The console's own code page is put back afterwards.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp 2^>nul ^<nul') do set "PAGE=%%p"
chcp 65001 >nul 2>nul <nul
"%JAVA%" "@%WRIGHT_LIB%\java-options" -Dwright.launcher=true %WRIGHT_JAVA_OPTS% -jar "%WRIGHT_LIB%\wright.jar" %*
set "CODE=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% >nul 2>nul <nul
exit /b %CODE%

:nojava
echo wright: no Java found. Install JDK 17 or newer, or set JAVA_HOME. 1>&2
exit /b 2

:unpack
echo wright: part of Wright is missing. Unpack the whole archive. 1>&2
exit /b 2
