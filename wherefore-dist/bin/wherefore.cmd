@echo off
rem Runs the command line from an unpacked archive.
setlocal
set "ROOT=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "COMPILER="
if "%~1"=="justify" set "COMPILER=-XX:TieredStopAtLevel=1"
if "%~1"=="explain" set "COMPILER=-XX:TieredStopAtLevel=1"
"%JAVA%" -XX:+UseSerialGC -Xms128m -Xlog:disable -XX:+DisplayVMOutputToStderr ^
  --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %COMPILER% %JAVA_OPTS% ^
  -cp "%ROOT%\lib\*;%ROOT%\native\ortools-win32-x86-64.jar" dev.wherefore.cli.Main %*
exit /b %ERRORLEVEL%
