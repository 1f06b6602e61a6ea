@echo off
rem Lets this user run "minizinc --solver vicinity" from any folder on Windows.
setlocal EnableExtensions DisableDelayedExpansion
set "VICINITY_HERE=%~dp0"
set "VICINITY_SOLVERS=%APPDATA%\MiniZinc\solvers"

call "%VICINITY_HERE%fzn-vicinity.cmd" -h >nul || exit /b 1
if not exist "%VICINITY_SOLVERS%" mkdir "%VICINITY_SOLVERS%" || exit /b 1

rem PowerShell escapes the paths for JSON. WriteAllText writes UTF-8 with no byte-order mark.
powershell -NoProfile -NonInteractive -Command ^
  "$ErrorActionPreference = 'Stop';" ^
  "$solver = ConvertFrom-Json ([IO.File]::ReadAllText($env:VICINITY_HERE + 'vicinity.msc'));" ^
  "$solver.executable = $env:VICINITY_HERE + 'fzn-vicinity.cmd';" ^
  "$solver.mznlib = $env:VICINITY_HERE + 'mznlib';" ^
  "[IO.File]::WriteAllText($env:VICINITY_SOLVERS + '\vicinity.msc', (ConvertTo-Json $solver -Depth 5))"
if errorlevel 1 exit /b 1
echo Registered Vicinity in "%VICINITY_SOLVERS%\vicinity.msc"
