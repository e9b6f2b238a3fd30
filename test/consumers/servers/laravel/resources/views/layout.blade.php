<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <title>@yield('title')</title>
  <script src="/wx-server.min.js"></script>
</head>
<body>
  <nav><a href="/books">Shop</a></nav>
  @if (session('status'))
    <div class="mb-4 rounded bg-green-100 p-4 text-green-800">{{ session('status') }}</div>
  @endif
  @if (session('refusal'))
    <div class="mb-4 rounded bg-red-100 p-4 text-red-600">{{ session('refusal') }}</div>
  @endif
  <main>
    <h1>@yield('title')</h1>
    @if ($errors->any())
      <ul class="mt-2 space-y-1 text-sm text-red-600">
        @foreach ($errors->all() as $error) <li>{{ $error }}</li> @endforeach
      </ul>
    @endif
    @yield('content')
  </main>
</body>
</html>
