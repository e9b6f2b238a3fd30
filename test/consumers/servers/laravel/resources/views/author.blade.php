@extends('layout')
@section('title', $author->name)
@section('content')
  <a href="/authors">All authors</a>
@endsection
