@echo off
rem Solves a FlatZinc file. The main launcher, of a checkout or of an archive, starts Java.
setlocal EnableExtensions DisableDelayedExpansion
set "VICINITY_FRONTEND=minizinc"
set "VICINITY_LAUNCHER=%~dp0..\..\vicinity.cmd"
if not exist "%VICINITY_LAUNCHER%" set "VICINITY_LAUNCHER=%~dp0..\..\bin\vicinity.cmd"
call "%VICINITY_LAUNCHER%" %*
exit /b %ERRORLEVEL%
