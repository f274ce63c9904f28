@echo off
rem Runs Tickwire. JAVA_HOME chooses the JVM, and TICKWIRE_OPTS holds flags for it.
setlocal

if defined JAVA_HOME goto useJavaHome
set "JAVA=java.exe"
where /q java.exe && goto run
echo tickwire: Java was not found; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 127

:useJavaHome
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto run
echo tickwire: JAVA_HOME has no bin\java.exe; point it at Java 17 or later, or unset it 1>&2
exit /b 127

:run
rem The JVM refuses two collectors, so ours is left out when the user's flags name one.
set "COLLECTOR=-XX:+UseSerialGC"
set TICKWIRE_OPTS 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "COLLECTOR="
rem The optimising compiler passes over set-up code, and is free for the engine.
set "THRESHOLDS=-XX:Tier4InvocationThreshold=60000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000"
"%JAVA%" -Xlog:disable -Dfile.encoding=UTF-8 %COLLECTOR% %THRESHOLDS% %TICKWIRE_OPTS% -jar "%~dp0..\lib\tickwire.jar" %*
exit /b %ERRORLEVEL%
