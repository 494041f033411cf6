@echo off
rem Runs an installed Patina on Windows. No path stands inside brackets, since "Program Files (x86)" would end them.
setlocal DisableDelayedExpansion
for %%f in ("%~dp0..") do set "root=%%~ff"
set "PATINA_PLUGINS=%PATINA_PLUGINS%;%root%\plugins"
if not "%~1" == "ide" goto command
set "second=%~2."
if not "%second:~0,1%" == "-" goto workbench

:command
set "java=%JAVA_HOME%\bin\java.exe"
if not exist "%java%" for %%f in (java.exe) do set "java=%%~$PATH:f"
if not defined java goto no_java
rem The jar itself says so if this Java is too old.
"%java%" -XX:+UseSerialGC -Xms64m -XX:MaxRAMPercentage=50.0 -XX:-UsePerfData ^
  "-Dpatina.plugins=%PATINA_PLUGINS%;%USERPROFILE%\.patina\plugins" %PATINA_OPTS% ^
  -jar "%root%\lib\patina.jar" %*
exit /b %errorlevel%

:workbench
set "script=%root%\workbench\patina-ide.cmd"
if not exist "%script%" set "script=%root%\..\patina-workbench-@VERSION@\patina-ide.cmd"
if not exist "%script%" for %%f in (patina-ide.cmd) do set "script=%%~$PATH:f"
if not defined script goto no_workbench
set paths=
:next_path
shift
if "%~1" == "" goto open
set paths=%paths% "%~f1"
goto next_path
:open
rem CALL would expand the paths a second time.
cmd /d /s /c ""%script%" %paths%"
exit /b %errorlevel%

:no_java
echo patina: Java is not installed. Install Java 17 or later. 1>&2
exit /b 1

:no_workbench
echo patina: the workbench is not installed. It is the archive patina-workbench-@VERSION@-windows-x86_64.zip, which the build puts in dist with this one. Unpack it beside "%root%", or put its folder on your PATH. 1>&2
exit /b 1
