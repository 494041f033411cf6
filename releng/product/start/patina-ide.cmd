@echo off
rem Starts the Patina workbench on Windows: patina-ide [FILE or FOLDER]...
setlocal
set "java=%JAVA_HOME%\bin\java.exe"
if not exist "%java%" for %%f in (java.exe) do set "java=%%~$PATH:f"
if not defined java goto no_java
rem Java 17 is the first to know this option.
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 || goto no_java

rem The platform's caches hold for one build.
for %%f in ("%~dp0plugins\org.patina.workbench.product_*.jar") do set "build=%%~nf"
for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~ff"

set paths=%*
:run
"%java%" -Xms128m -XX:MaxRAMPercentage=50 "-Duser.home=%USERPROFILE%" ^
  --enable-native-access=ALL-UNNAMED -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow ^
  -Dguice_bytecode_gen_option=DISABLED -Dpatina.splash=true ^
  "-Dpatina.plugins=%PATINA_PLUGINS%;%USERPROFILE%\.patina\plugins" %PATINA_OPTS% ^
  -jar "%launcher%" ^
  -configuration "%USERPROFILE%\.patina\workbench\cache-%build:*_=%" -data @noDefault -nosplash %paths%
if not %errorlevel% == 23 exit /b %errorlevel%
rem That is the platform's code for a restart.
set paths=
goto run

:no_java
echo patina: Java 17 or later is needed. Install it, or point JAVA_HOME at it. 1>&2
pause
exit /b 1
