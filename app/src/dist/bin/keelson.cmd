@echo off
rem Starts Keelson. JAVA_HOME chooses the Java; KEELSON_OPTS adds options for it, such as -Xmx4g.
setlocal
set "KEELSON_JAVA=java"
if defined JAVA_HOME set "KEELSON_JAVA=%JAVA_HOME%\bin\java"
"%KEELSON_JAVA%" -XX:+UseSerialGC -Xms128m -Xmn64m %KEELSON_OPTS% -cp "%~dp0..\lib\keelson.jar" org.keelson.app.Main %*
if %ERRORLEVEL%==9009 echo error: Keelson needs Java 17 or newer. Put it on the PATH or set JAVA_HOME. 1>&2
exit /b %ERRORLEVEL%
